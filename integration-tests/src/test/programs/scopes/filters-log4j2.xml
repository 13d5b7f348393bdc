<Configuration>
  <Filters>
    <MarkerFilter marker="PRIVATE" onMatch="DENY" onMismatch="NEUTRAL"/>
    <MarkerFilter marker="URGENT" onMatch="ACCEPT" onMismatch="NEUTRAL"/>
  </Filters>
  <Appenders>
    <Console name="out">
      <MarkerFilter marker="AUDIT" onMatch="DENY" onMismatch="NEUTRAL"/>
      <PatternLayout pattern="%level %m%n"/>
    </Console>
    <File name="errors" fileName="errors.log">
      <ThresholdFilter level="warn"/>
      <PatternLayout pattern="%level %m%n"/>
    </File>
  </Appenders>
  <Loggers>
    <Root level="info">
      <AppenderRef ref="out"/>
      <AppenderRef ref="errors"/>
    </Root>
  </Loggers>
</Configuration>
