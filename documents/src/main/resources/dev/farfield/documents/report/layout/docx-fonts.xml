<?xml version="1.0" encoding="UTF-8"?>
<w:fonts xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
         xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
  <w:font w:name="Source Sans 3">
    <w:altName w:val="Calibri"/>
    <w:family w:val="swiss"/>
    <w:pitch w:val="variable"/>
    <w:embedRegular r:id="regular" w:fontKey="{5B1F0C7E-3A94-4D62-B8E1-7C20D4F6A913}"/>
    <w:embedBold r:id="bold" w:fontKey="{5B1F0C7E-3A94-4D62-B8E1-7C20D4F6A913}"/>
  </w:font>
</w:fonts>
