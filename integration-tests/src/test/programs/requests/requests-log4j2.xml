<Configuration>
  <Appenders>
    <Console name="out">
      <PatternLayout pattern="%X{request}|%markerSimpleName|%level %logger %t %X{step} %m %ex{short.message}%n"/>
    </Console>
    <Async name="queue">
      <AppenderRef ref="out"/>
    </Async>
  </Appenders>
  <Loggers>
    <Logger name="requests" level="${sys:level:-info}"/>
    <Root level="info">
      <AppenderRef ref="${sys:appender:-out}"/>
    </Root>
  </Loggers>
</Configuration>
