<configuration>
  <turboFilter class="ch.qos.logback.classic.turbo.MarkerFilter">
    <marker>PRIVATE</marker>
    <onMatch>DENY</onMatch>
  </turboFilter>
  <turboFilter class="ch.qos.logback.classic.turbo.MarkerFilter">
    <marker>URGENT</marker>
    <onMatch>ACCEPT</onMatch>
  </turboFilter>
  <appender name="out" class="ch.qos.logback.core.ConsoleAppender">
    <filter class="ch.qos.logback.core.filter.EvaluatorFilter">
      <evaluator class="ch.qos.logback.classic.boolex.OnMarkerEvaluator">
        <marker>AUDIT</marker>
      </evaluator>
      <onMatch>DENY</onMatch>
    </filter>
    <encoder>
      <pattern>%level %m%n</pattern>
    </encoder>
  </appender>
  <appender name="errors" class="ch.qos.logback.core.FileAppender">
    <file>errors.log</file>
    <filter class="ch.qos.logback.classic.filter.ThresholdFilter">
      <level>WARN</level>
    </filter>
    <encoder>
      <pattern>%level %m%n</pattern>
    </encoder>
  </appender>
  <root level="info">
    <appender-ref ref="out"/>
    <appender-ref ref="errors"/>
  </root>
</configuration>
