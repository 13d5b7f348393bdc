<configuration>
  <appender name="out" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%X{request}|%marker|%level %logger %t %X{step} %m %replace(%ex{0}){'\s+', ' '}%n%nopex</pattern>
    </encoder>
  </appender>
  <appender name="queue" class="ch.qos.logback.classic.AsyncAppender">
    <queueSize>20000</queueSize>
    <maxFlushTime>0</maxFlushTime>
    <appender-ref ref="out"/>
  </appender>
  <logger name="requests" level="${level:-info}"/>
  <root level="info">
    <appender-ref ref="${appender:-out}"/>
  </root>
</configuration>
