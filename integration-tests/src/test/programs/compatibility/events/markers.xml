<configuration>
  <appender name="out" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%level|%marker|%X{lazylog.depth}|%X{lazylog.durationMs}|%m%n%nopex</pattern>
    </encoder>
  </appender>
  <root level="trace">
    <appender-ref ref="out"/>
  </root>
</configuration>
