<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
              xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facesconfig_4_1.xsd"
              version="4.1">
  <application>
    <el-resolver>dev.farfield.web.faces.RecordResolver</el-resolver>
    <resource-handler>org.omnifaces.resourcehandler.VersionedResourceHandler</resource-handler>
    <!-- One locale, whatever the browser's or the server's: numbers are typed and shown with a decimal point. -->
    <locale-config>
      <default-locale>en</default-locale>
    </locale-config>
  </application>
  <factory>
    <exception-handler-factory>dev.farfield.web.faces.FailureHandler$Factory</exception-handler-factory>
  </factory>
  <lifecycle>
    <phase-listener>dev.farfield.web.faces.VanishedButton</phase-listener>
  </lifecycle>
</faces-config>
