<?xml version="1.0" encoding="UTF-8"?>
<!-- What the dashboard, the lists and the project, antenna and what-if pages share. -->
<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facelettaglibrary_4_1.xsd"
    version="4.1">
  <namespace>farfield.portfolio</namespace>
  <tag><tag-name>antennaTable</tag-name><source>portfolio/antennaTable.xhtml</source></tag>
  <tag><tag-name>cause</tag-name><source>portfolio/cause.xhtml</source></tag>
  <tag><tag-name>deviceTable</tag-name><source>portfolio/deviceTable.xhtml</source></tag>
  <tag><tag-name>export</tag-name><source>portfolio/export.xhtml</source></tag>
  <tag><tag-name>filters</tag-name><source>portfolio/filters.xhtml</source></tag>
  <tag><tag-name>marketChoice</tag-name><source>portfolio/marketChoice.xhtml</source></tag>
  <tag><tag-name>outcomeCells</tag-name><source>portfolio/outcomeCells.xhtml</source></tag>
  <tag><tag-name>outcomeHeadings</tag-name><source>portfolio/outcomeHeadings.xhtml</source></tag>
  <tag><tag-name>projectTable</tag-name><source>portfolio/projectTable.xhtml</source></tag>
  <tag><tag-name>sortHeading</tag-name><source>portfolio/sortHeading.xhtml</source></tag>
  <tag><tag-name>status</tag-name><source>portfolio/status.xhtml</source></tag>
  <function>
    <function-name>editions</function-name>
    <function-class>dev.farfield.web.portfolio.Labels</function-class>
    <function-signature>java.util.List editions()</function-signature>
  </function>
  <function>
    <function-name>market</function-name>
    <function-class>dev.farfield.web.portfolio.Labels</function-class>
    <function-signature>java.lang.String market(java.lang.String)</function-signature>
  </function>
  <function>
    <function-name>markets</function-name>
    <function-class>dev.farfield.web.portfolio.Labels</function-class>
    <function-signature>java.lang.String markets(java.util.List)</function-signature>
  </function>
  <function>
    <function-name>statusIcon</function-name>
    <function-class>dev.farfield.web.portfolio.Labels</function-class>
    <function-signature>java.lang.String statusIcon(dev.farfield.persistence.project.Status)</function-signature>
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
    <function-name>gains</function-name>
    <function-class>dev.farfield.web.portfolio.Labels</function-class>
    <function-signature>java.lang.String gains(dev.farfield.core.device.Antenna)</function-signature>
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
    <function-name>with</function-name>
    <function-class>dev.farfield.web.portfolio.Address</function-class>
    <function-signature>java.lang.String with(java.lang.String, java.lang.String)</function-signature>
  </function>
  <function>
    <function-name>identifiers</function-name>
    <function-class>dev.farfield.web.portfolio.Labels</function-class>
    <function-signature>java.lang.String identifiers(dev.farfield.persistence.portfolio.DeviceRow)</function-signature>
  </function>
</facelet-taglib>
