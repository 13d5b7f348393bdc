<configuration>
  <statusListener class="ch.qos.logback.core.status.NopStatusListener"/>
  <shutdownHook class="ch.qos.logback.core.hook.DefaultShutdownHook"/>
  <conversionRule conversionWord="second" converterClass="outside.SecondFrame"/>
  <conversionRule conversionWord="shouting" converterClass="outside.Shouting"/>
  <property name="place" value="%C %M %F %-4(%L)"/>
  <turboFilter class="ch.qos.logback.classic.turbo.MarkerFilter">
    <Marker>DENIED</Marker>
    <OnMatch>DENY</OnMatch>
  </turboFilter>
  <appender name="sync" class="ch.qos.logback.core.FileAppender">
    <file>sync.log</file>
    <encoder><pattern>%p %c %marker ${place} %m%n</pattern></encoder>
  </appender>
  <appender name="bare" class="ch.qos.logback.core.FileAppender">
    <file>bare.log</file>
    <encoder><pattern>%p %c %marker  %m%n</pattern></encoder>
  </appender>
  <appender name="one" class="ch.qos.logback.core.FileAppender">
    <file>one.log</file>
    <encoder><pattern>%p %c %marker %shouting %caller{1} %m%n</pattern></encoder>
  </appender>
  <appender name="deep" class="ch.qos.logback.core.FileAppender">
    <file>deep.log</file>
    <encoder><pattern>%p %c %marker %L %red(%caller{8}) %m%n</pattern></encoder>
  </appender>
  <appender name="custom" class="ch.qos.logback.core.FileAppender">
    <file>custom.log</file>
    <encoder><pattern>%p %c %marker %L %second %m%n</pattern></encoder>
  </appender>
  <appender name="with" class="ch.qos.logback.core.FileAppender">
    <file>with.log</file>
    <encoder><pattern>%p %c %marker ${place} %m%n</pattern></encoder>
  </appender>
  <appender name="without" class="ch.qos.logback.core.FileAppender">
    <file>without.log</file>
    <encoder><pattern>%p %c %marker ${place} %m%n</pattern></encoder>
  </appender>
  <appender name="deep-with" class="ch.qos.logback.core.FileAppender">
    <file>deep-with.log</file>
    <encoder><pattern>%p %c %marker %caller{2} %m%n</pattern></encoder>
  </appender>
  <appender name="async-with" class="ch.qos.logback.classic.AsyncAppender">
    <includeCallerData>true</includeCallerData>
    <discardingThreshold>0</discardingThreshold>
    <maxFlushTime>0</maxFlushTime>
    <appender-ref ref="with"/>
  </appender>
  <appender name="async-without" class="ch.qos.logback.classic.AsyncAppender">
    <includeCallerData>false</includeCallerData>
    <discardingThreshold>0</discardingThreshold>
    <maxFlushTime>0</maxFlushTime>
    <appender-ref ref="without"/>
  </appender>
  <appender name="async-deep" class="ch.qos.logback.classic.AsyncAppender">
    <includeCallerData>true</includeCallerData>
    <discardingThreshold>0</discardingThreshold>
    <maxFlushTime>0</maxFlushTime>
    <appender-ref ref="deep-with"/>
  </appender>
  <logger name="sync" level="info" additivity="false"><appender-ref ref="sync"/></logger>
  <logger name="bare" level="info" additivity="false"><appender-ref ref="bare"/></logger>
  <logger name="one" level="info" additivity="false"><appender-ref ref="one"/></logger>
  <logger name="deep" level="info" additivity="false"><appender-ref ref="deep"/></logger>
  <logger name="custom" level="info" additivity="false"><appender-ref ref="custom"/></logger>
  <logger name="with" level="info" additivity="false"><appender-ref ref="async-with"/></logger>
  <logger name="without" level="info" additivity="false"><appender-ref ref="async-without"/></logger>
  <logger name="deep-with" level="info" additivity="false"><appender-ref ref="async-deep"/></logger>
  <root level="off"/>
</configuration>
