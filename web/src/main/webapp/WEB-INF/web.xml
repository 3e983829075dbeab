<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_1.xsd"
         version="6.1">
  <display-name>Farfield</display-name>
  <request-character-encoding>UTF-8</request-character-encoding>

  <context-param>
    <param-name>jakarta.faces.PROJECT_STAGE</param-name>
    <param-value>Production</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.AUTOMATIC_EXTENSIONLESS_MAPPING</param-name>
    <param-value>true</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_LIBRARIES</param-name>
    <param-value>/WEB-INF/farfield.taglib.xml;/WEB-INF/portfolio.taglib.xml</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_REFRESH_PERIOD</param-name>
    <param-value>-1</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_SKIP_COMMENTS</param-name>
    <param-value>true</param-value>
  </context-param>
  <!-- A page that fails within this many bytes can still be replaced by the error page. -->
  <context-param>
    <param-name>jakarta.faces.FACELETS_BUFFER_SIZE</param-name>
    <param-value>131072</param-value>
  </context-param>
  <!-- The core module validates. -->
  <context-param>
    <param-name>jakarta.faces.validator.DISABLE_DEFAULT_BEAN_VALIDATOR</param-name>
    <param-value>true</param-value>
  </context-param>
  <!-- As many open pages as Mojarra keeps view scopes for. -->
  <context-param>
    <param-name>com.sun.faces.numberOfLogicalViews</param-name>
    <param-value>25</param-value>
  </context-param>
  <!-- Browsers keep styles and scripts for a week, so each build gives them new addresses. -->
  <context-param>
    <param-name>org.omnifaces.VERSIONED_RESOURCE_HANDLER_VERSION</param-name>
    <param-value>${resource.version}</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.CSP</param-name>
    <param-value>true</param-value>
  </context-param>
  <!-- PrimeFaces appends its nonce, so script-src comes last. -->
  <context-param>
    <param-name>primefaces.CSP_POLICY</param-name>
    <param-value>default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; script-src 'self'</param-value>
  </context-param>
  <!-- The theme is ours, and the layout loads it after PrimeFaces' structural styles. -->
  <context-param>
    <param-name>primefaces.THEME</param-name>
    <param-value>none</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.UPLOADER</param-name>
    <param-value>native</param-value>
  </context-param>

  <filter>
    <filter-name>metrics</filter-name>
    <filter-class>dev.farfield.web.monitoring.MetricsFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>metrics</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>
  <filter>
    <filter-name>failures</filter-name>
    <filter-class>dev.farfield.web.error.FailureFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>failures</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>
  <filter>
    <filter-name>safety</filter-name>
    <filter-class>dev.farfield.web.http.SafetyFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>safety</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>
  <filter>
    <filter-name>login</filter-name>
    <filter-class>dev.farfield.web.account.LoginFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>login</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>
  <filter>
    <filter-name>lanes</filter-name>
    <filter-class>dev.farfield.web.load.LaneFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>lanes</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>

  <servlet>
    <servlet-name>faces</servlet-name>
    <servlet-class>jakarta.faces.webapp.FacesServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
    <!-- A little over 20 MB, so that the page that reads a file is the one to refuse it, by name. -->
    <multipart-config>
      <max-file-size>23068672</max-file-size>
      <max-request-size>23068672</max-request-size>
      <file-size-threshold>1048576</file-size-threshold>
    </multipart-config>
  </servlet>
  <servlet-mapping>
    <servlet-name>faces</servlet-name>
    <url-pattern>*.xhtml</url-pattern>
  </servlet-mapping>
  <welcome-file-list>
    <welcome-file>index.xhtml</welcome-file>
  </welcome-file-list>
  <error-page>
    <location>/WEB-INF/error</location>
  </error-page>

  <session-config>
    <session-timeout>120</session-timeout>
    <cookie-config>
      <name>FARFIELD_SESSION</name>
      <http-only>true</http-only>
    </cookie-config>
    <tracking-mode>COOKIE</tracking-mode>
  </session-config>

  <!-- Each connection is checked as it is handed out, so the pool recovers by itself when the database is back. -->
  <data-source>
    <name>java:app/jdbc/farfield</name>
    <class-name>dev.farfield.web.startup.LabDataSource</class-name>
    <property>
      <name>fish.payara.is-connection-validation-required</name>
      <value>true</value>
    </property>
    <property>
      <name>fish.payara.connection-validation-method</name>
      <value>custom-validation</value>
    </property>
    <property>
      <name>fish.payara.validation-classname</name>
      <value>org.glassfish.api.jdbc.validation.JDBC40ConnectionValidation</value>
    </property>
    <property>
      <name>fish.payara.max-wait-time-in-millis</name>
      <value>10000</value>
    </property>
    <property>
      <name>fish.payara.pool-resize-quantity</name>
      <value>1</value>
    </property>
    <initial-pool-size>2</initial-pool-size>
    <max-pool-size>20</max-pool-size>
    <min-pool-size>2</min-pool-size>
  </data-source>
</web-app>
