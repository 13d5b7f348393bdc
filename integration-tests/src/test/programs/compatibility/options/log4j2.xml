<Configuration>
  <Appenders>
    <Console name="out">
      <PatternLayout pattern="%level %m%n" alwaysWriteExceptions="false"/>
    </Console>
  </Appenders>
  <Loggers>
    <Logger name="silent" level="off"/>
    <Root level="trace">
      <AppenderRef ref="out"/>
    </Root>
  </Loggers>
</Configuration>
