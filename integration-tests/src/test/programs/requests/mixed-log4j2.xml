<Configuration>
  <Appenders>
    <Console name="out">
      <PatternLayout pattern="%X{request}|%markerSimpleName|%level %logger %t %X{step} %m %ex{short.message}%n"/>
    </Console>
  </Appenders>
  <Loggers>
    <AsyncLogger name="requests" level="${sys:level:-info}"/>
    <AsyncRoot level="info">
      <AppenderRef ref="${sys:appender:-out}"/>
    </AsyncRoot>
  </Loggers>
</Configuration>
