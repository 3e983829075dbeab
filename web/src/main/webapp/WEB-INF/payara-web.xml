<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE payara-web-app PUBLIC "-//Payara.fish//DTD Payara Server 4 Servlet 3.0 Descriptor//EN" "https://docs.payara.fish/schemas/payara-web-app_4.dtd">
<payara-web-app>
  <context-root>/</context-root>
  <!-- Our libraries, not the versions inside Payara. -->
  <class-loader delegate="false"/>
  <!-- Searching the other libraries for annotations finds nothing and slows every start. -->
  <scanning-exclude>*</scanning-exclude>
  <scanning-include>farfield-persistence*</scanning-include>
  <scanning-include>omnifaces*</scanning-include>
  <scanning-include>primefaces*</scanning-include>
</payara-web-app>
