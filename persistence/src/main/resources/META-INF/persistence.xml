<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
             xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence https://jakarta.ee/xml/ns/persistence/persistence_3_2.xsd"
             version="3.2">
  <persistence-unit name="farfield" transaction-type="JTA">
    <provider>org.hibernate.jpa.HibernatePersistenceProvider</provider>
    <jta-data-source>java:app/jdbc/farfield</jta-data-source>
    <class>dev.farfield.persistence.account.AccountEntity</class>
    <class>dev.farfield.persistence.account.TokenEntity</class>
    <class>dev.farfield.persistence.antenna.AntennaEntity</class>
    <class>dev.farfield.persistence.customer.CustomerEntity</class>
    <class>dev.farfield.persistence.device.AntennaUseEntity</class>
    <class>dev.farfield.persistence.device.DeviceEntity</class>
    <class>dev.farfield.persistence.device.GroupEntity</class>
    <class>dev.farfield.persistence.device.ModeEntity</class>
    <class>dev.farfield.persistence.device.RadioEntity</class>
    <class>dev.farfield.persistence.device.RevisionEntity</class>
    <class>dev.farfield.persistence.device.RevisionPart</class>
    <class>dev.farfield.persistence.history.AuditRevisionEntity</class>
    <class>dev.farfield.persistence.module.ModuleEntity</class>
    <class>dev.farfield.persistence.project.CertificationEntity</class>
    <class>dev.farfield.persistence.project.ProjectDeviceEntity</class>
    <class>dev.farfield.persistence.project.ProjectEntity</class>
    <exclude-unlisted-classes>true</exclude-unlisted-classes>
    <!-- Other nodes write to the same database, and core validates every input. -->
    <shared-cache-mode>NONE</shared-cache-mode>
    <validation-mode>NONE</validation-mode>
    <properties>
      <property name="hibernate.transaction.jta.platform"
                value="org.hibernate.engine.transaction.jta.platform.internal.GlassFishJtaPlatform"/>
      <!-- Bytecode enhancement ends in a ClassCircularityError on Payara. -->
      <property name="hibernate.enhancer.enableDirtyTracking" value="false"/>
      <property name="hibernate.enhancer.enableLazyInitialization" value="false"/>
      <!-- Flyway owns the schema. -->
      <property name="hibernate.hbm2ddl.auto" value="validate"/>
      <property name="hibernate.physical_naming_strategy"
                value="org.hibernate.boot.model.naming.PhysicalNamingStrategySnakeCaseImpl"/>
      <!-- A transaction keeps its connection, instead of asking the pool for it again at every statement. -->
      <property name="hibernate.connection.handling_mode"
                value="DELAYED_ACQUISITION_AND_RELEASE_BEFORE_TRANSACTION_COMPLETION"/>
      <property name="hibernate.jdbc.batch_size" value="500"/>
      <property name="hibernate.order_inserts" value="true"/>
      <property name="hibernate.order_updates" value="true"/>
      <property name="hibernate.id.optimizer.pooled.preferred" value="pooled-lo"/>
      <property name="org.hibernate.envers.audit_table_suffix" value="_audit"/>
      <!-- A past state is read by revision_id and found by version, so both must be in every audit row. -->
      <property name="org.hibernate.envers.store_data_at_delete" value="true"/>
      <property name="org.hibernate.envers.do_not_audit_optimistic_locking_field" value="false"/>
    </properties>
  </persistence-unit>
</persistence>
