<?xml version="1.0" encoding="UTF-8"?>
<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facelettaglibrary_4_0.xsd"
                version="4.0">
  <namespace>farfield</namespace>
  <tag>
    <description>A PrimeIcon that screen readers skip.</description>
    <tag-name>icon</tag-name>
    <source>tags/icon.xhtml</source>
  </tag>
  <tag>
    <description>The heading of a page; the body holds its buttons.</description>
    <tag-name>pageHeader</tag-name>
    <source>tags/pageHeader.xhtml</source>
  </tag>
  <tag>
    <description>A label, the Faces input in the body, and its message.</description>
    <tag-name>field</tag-name>
    <source>tags/field.xhtml</source>
  </tag>
  <tag>
    <description>A card of attached files. "of" is the query of the evidence page, such as antenna=3.</description>
    <tag-name>evidence</tag-name>
    <source>tags/evidence.xhtml</source>
  </tag>
  <tag>
    <description>A verdict as word, icon and colour.</description>
    <tag-name>verdict</tag-name>
    <source>tags/verdict.xhtml</source>
  </tag>
  <tag>
    <description>A ratio as percent of limit.</description>
    <tag-name>percent</tag-name>
    <source>tags/percent.xhtml</source>
  </tag>
  <tag>
    <description>A moment, shown in the browser's time zone, or a date.</description>
    <tag-name>time</tag-name>
    <source>tags/time.xhtml</source>
  </tag>
  <tag>
    <description>What to do next where there is nothing to list; the body holds its buttons.</description>
    <tag-name>empty</tag-name>
    <source>tags/empty.xhtml</source>
  </tag>
  <tag>
    <description>A notice: info, success, warning or danger.</description>
    <tag-name>notice</tag-name>
    <source>tags/notice.xhtml</source>
  </tag>
  <tag>
    <description>The heading and tabs shared by the pages "of" a revision; the body holds its buttons.</description>
    <tag-name>deviceHeader</tag-name>
    <source>tags/deviceHeader.xhtml</source>
  </tag>
  <tag>
    <description>A line chart with its legend.</description>
    <tag-name>chart</tag-name>
    <source>tags/chart.xhtml</source>
  </tag>
  <tag>
    <description>A form that posts by Ajax to the page's own address.</description>
    <tag-name>form</tag-name>
    <source>tags/form.xhtml</source>
  </tag>
  <tag>
    <description>A modal dialog around a form.</description>
    <tag-name>dialog</tag-name>
    <source>tags/dialog.xhtml</source>
  </tag>
  <tag>
    <description>The button that closes a dialog.</description>
    <tag-name>cancel</tag-name>
    <source>tags/cancel.xhtml</source>
  </tag>
  <tag>
    <description>A date, typed or picked from a calendar.</description>
    <tag-name>date</tag-name>
    <source>tags/date.xhtml</source>
  </tag>
  <tag>
    <description>A box that completes the name of a device, a module, an antenna or a project.</description>
    <tag-name>picker</tag-name>
    <source>tags/picker.xhtml</source>
  </tag>
  <tag>
    <description>A place to choose or drop a file.</description>
    <tag-name>upload</tag-name>
    <source>tags/upload.xhtml</source>
  </tag>
  <tag>
    <description>A table of rows that are all at hand.</description>
    <tag-name>table</tag-name>
    <source>tags/table.xhtml</source>
  </tag>
  <tag>
    <description>A table that reads one page at a time from the LazyList named "list".</description>
    <tag-name>list</tag-name>
    <source>tags/list.xhtml</source>
  </tag>
  <tag>
    <description>A column by which a list can be sorted.</description>
    <tag-name>sortable</tag-name>
    <source>tags/sortable.xhtml</source>
  </tag>
  <tag>
    <description>How a result or a project stands today, as words, icon and colour.</description>
    <tag-name>standing</tag-name>
    <source>tags/standing.xhtml</source>
  </tag>
  <tag>
    <description>Why a revision's result no longer holds, and the next step; the body holds its buttons.</description>
    <tag-name>standingNotice</tag-name>
    <source>tags/standingNotice.xhtml</source>
  </tag>
  <function>
    <function-name>percent</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>java.lang.String percent(java.lang.Object)</function-signature>
  </function>
  <function>
    <function-name>number</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>java.lang.String number(java.lang.Object)</function-signature>
  </function>
  <function>
    <function-name>db</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>java.lang.String db(java.lang.Object)</function-signature>
  </function>
  <function>
    <function-name>distance</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>java.lang.String distance(java.lang.Object)</function-signature>
  </function>
  <function>
    <function-name>plain</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>java.lang.String plain(java.lang.Object)</function-signature>
  </function>
  <function>
    <function-name>words</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>java.lang.String words(java.lang.Object)</function-signature>
  </function>
  <function>
    <function-name>slug</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>java.lang.String slug(java.lang.Object)</function-signature>
  </function>
  <function>
    <function-name>verdict</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>java.lang.String verdict(java.lang.Object)</function-signature>
  </function>
  <function>
    <function-name>verdictIcon</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>java.lang.String verdictIcon(java.lang.Object)</function-signature>
  </function>
  <function>
    <function-name>time</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>java.lang.String time(java.lang.Object)</function-signature>
  </function>
  <function>
    <function-name>isoTime</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>java.lang.String isoTime(java.lang.Object)</function-signature>
  </function>
  <function>
    <function-name>url</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>java.lang.String url(java.lang.Object)</function-signature>
  </function>
  <function>
    <function-name>over</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>boolean over(java.lang.Object)</function-signature>
  </function>
  <function>
    <function-name>count</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>java.lang.String count(long, java.lang.String)</function-signature>
  </function>
  <function>
    <function-name>atMost</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>java.lang.String atMost(java.lang.Object)</function-signature>
  </function>
  <function>
    <function-name>modeAnchor</function-name>
    <function-class>dev.farfield.web.ui.Anchors</function-class>
    <function-signature>java.lang.String modeAnchor(java.lang.String, java.lang.String)</function-signature>
  </function>
  <function>
    <function-name>encode</function-name>
    <function-class>dev.farfield.web.ui.Anchors</function-class>
    <function-signature>java.lang.String encode(java.lang.String)</function-signature>
  </function>
  <function>
    <function-name>chartJson</function-name>
    <function-class>dev.farfield.web.ui.ChartJson</function-class>
    <function-signature>java.lang.String json(dev.farfield.web.ui.LineChart)</function-signature>
  </function>
  <function>
    <function-name>market</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>java.lang.String market(java.lang.String)</function-signature>
  </function>
  <function>
    <function-name>markets</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>java.lang.String markets(java.util.List)</function-signature>
  </function>
  <function>
    <function-name>gains</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>java.lang.String gains(dev.farfield.core.device.Antenna)</function-signature>
  </function>
  <function>
    <function-name>offer</function-name>
    <function-class>dev.farfield.web.ui.Formats</function-class>
    <function-signature>java.lang.String offer(java.lang.String)</function-signature>
  </function>
  <function>
    <function-name>standingIcon</function-name>
    <function-class>dev.farfield.web.ui.Tones</function-class>
    <function-signature>java.lang.String icon(java.lang.Object)</function-signature>
  </function>
  <function>
    <function-name>subjectName</function-name>
    <function-class>dev.farfield.web.history.EntryWords</function-class>
    <function-signature>java.lang.String subjectName(dev.farfield.persistence.history.Subject)</function-signature>
  </function>
  <function>
    <function-name>historyUrl</function-name>
    <function-class>dev.farfield.web.history.EntryWords</function-class>
    <function-signature>java.lang.String historyUrl(dev.farfield.persistence.history.Subject)</function-signature>
  </function>
  <function>
    <function-name>changedValue</function-name>
    <function-class>dev.farfield.web.history.EntryWords</function-class>
    <function-signature>java.lang.String changedValue(java.lang.String, java.lang.String)</function-signature>
  </function>
</facelet-taglib>
