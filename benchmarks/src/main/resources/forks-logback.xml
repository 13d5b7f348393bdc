<configuration>
  <appender name="plain" class="ch.qos.logback.core.FileAppender">
    <file>${logs}/plain.log</file>
    <append>false</append>
    <immediateFlush>${flush:-false}</immediateFlush>
    <encoder>
      <pattern>%d %-5level %c %m%n</pattern>
    </encoder>
  </appender>
  <logger name="plain" level="trace" additivity="false">
    <appender-ref ref="plain"/>
  </logger>
  <root level="info"/>
</configuration>
