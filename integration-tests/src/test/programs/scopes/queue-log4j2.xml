<Configuration>
  <Appenders>
    <Console name="out">
      <PatternLayout pattern="%level %m%n"/>
    </Console>
    <Async name="queue" blocking="false">
      <AppenderRef ref="out"/>
    </Async>
  </Appenders>
  <Loggers>
    <Root level="info">
      <AppenderRef ref="queue"/>
    </Root>
  </Loggers>
</Configuration>
