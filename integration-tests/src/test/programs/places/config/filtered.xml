<Configuration status="off">
  <MarkerFilter marker="DENIED" onMatch="DENY" onMismatch="NEUTRAL"/>
  <Appenders>
    <File name="sync" fileName="sync.log"><PatternLayout pattern="%p %c %marker %l %m%n"/></File>
  </Appenders>
  <Loggers>
    <Logger name="sync" level="info" additivity="false">
      <AppenderRef ref="sync"/>
    </Logger>
    <Root level="off"/>
  </Loggers>
</Configuration>
