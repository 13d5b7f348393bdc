<configuration>
  <appender name="out" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>${pattern:-%level %m}%n%nopex</pattern>
    </encoder>
  </appender>
  <root level="${level:-info}">
    <appender-ref ref="out"/>
  </root>
</configuration>
