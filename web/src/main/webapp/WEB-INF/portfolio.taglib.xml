<?xml version="1.0" encoding="UTF-8"?>
<!-- What the dashboard, the lists and the project, antenna and what-if pages share. -->
<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facelettaglibrary_4_1.xsd"
    version="4.1">
  <namespace>farfield.portfolio</namespace>
  <tag><tag-name>cause</tag-name><source>portfolio/cause.xhtml</source></tag>
  <tag><tag-name>customerColumns</tag-name><source>portfolio/customerColumns.xhtml</source></tag>
  <tag><tag-name>export</tag-name><source>portfolio/export.xhtml</source></tag>
  <tag><tag-name>filters</tag-name><source>portfolio/filters.xhtml</source></tag>
  <tag><tag-name>found</tag-name><source>portfolio/found.xhtml</source></tag>
  <tag><tag-name>marketChoice</tag-name><source>portfolio/marketChoice.xhtml</source></tag>
  <tag><tag-name>status</tag-name><source>portfolio/status.xhtml</source></tag>
  <tag>
    <description>The columns of a table of modules.</description>
    <tag-name>moduleColumns</tag-name>
    <source>portfolio/moduleColumns.xhtml</source>
  </tag>
  <tag>
    <description>The columns of a table of antennas.</description>
    <tag-name>antennaColumns</tag-name>
    <source>portfolio/antennaColumns.xhtml</source>
  </tag>
  <tag>
    <description>The columns of a table of devices.</description>
    <tag-name>deviceColumns</tag-name>
    <source>portfolio/deviceColumns.xhtml</source>
  </tag>
  <tag>
    <description>The columns of a table of projects.</description>
    <tag-name>projectColumns</tag-name>
    <source>portfolio/projectColumns.xhtml</source>
  </tag>
  <tag>
    <description>The columns of results before and after a change that has not been made.</description>
    <tag-name>outcomeColumns</tag-name>
    <source>portfolio/outcomeColumns.xhtml</source>
  </tag>
  <tag>
    <description>A list's filter with a fixed set of choices.</description>
    <tag-name>filter</tag-name>
    <source>portfolio/filter.xhtml</source>
  </tag>
  <tag>
    <description>What an empty list says.</description>
    <tag-name>nothingListed</tag-name>
    <source>portfolio/nothingListed.xhtml</source>
  </tag>
  <tag>
    <description>The standing of the revision that is in use beside a row's own.</description>
    <tag-name>other</tag-name>
    <source>portfolio/other.xhtml</source>
  </tag>
  <function>
    <function-name>editions</function-name>
    <function-class>dev.farfield.web.portfolio.Labels</function-class>
    <function-signature>java.util.List editions()</function-signature>
  </function>
  <function>
    <function-name>cause</function-name>
    <function-class>dev.farfield.web.portfolio.Labels</function-class>
    <function-signature>java.lang.String cause(dev.farfield.persistence.project.MarketStatus)</function-signature>
  </function>
  <function>
    <function-name>causeUrl</function-name>
    <function-class>dev.farfield.web.portfolio.Labels</function-class>
    <function-signature>java.lang.String causeUrl(long, java.lang.String, dev.farfield.persistence.project.MarketStatus)</function-signature>
  </function>
  <function>
    <function-name>overdue</function-name>
    <function-class>dev.farfield.web.portfolio.Labels</function-class>
    <function-signature>boolean overdue(java.time.LocalDate)</function-signature>
  </function>
  <function>
    <function-name>signedDb</function-name>
    <function-class>dev.farfield.web.portfolio.Labels</function-class>
    <function-signature>java.lang.String signedDb(java.lang.Object)</function-signature>
  </function>
  <function>
    <function-name>marketTone</function-name>
    <function-class>dev.farfield.web.ui.Tones</function-class>
    <function-signature>java.lang.String marketTone(dev.farfield.persistence.project.MarketStatus, dev.farfield.persistence.device.Standing)</function-signature>
  </function>
  <function>
    <function-name>marketIcon</function-name>
    <function-class>dev.farfield.web.ui.Tones</function-class>
    <function-signature>java.lang.String marketIcon(dev.farfield.persistence.project.MarketStatus, dev.farfield.persistence.device.Standing)</function-signature>
  </function>
</facelet-taglib>
