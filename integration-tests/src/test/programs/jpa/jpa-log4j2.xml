<Configuration>
  <Appenders>
    <Console name="out">
      <PatternLayout pattern="%level %m%n"/>
    </Console>
  </Appenders>
  <Loggers>
    <Logger name="jpa" level="trace"/>
    <Root level="error">
      <AppenderRef ref="out"/>
    </Root>
  </Loggers>
</Configuration>
