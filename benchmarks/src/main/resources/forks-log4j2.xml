<Configuration>
  <Appenders>
    <RandomAccessFile name="plain" fileName="${sys:logs}/plain.log" append="false" immediateFlush="${sys:flush:-false}">
      <PatternLayout pattern="%d %-5level %c %m%n"/>
    </RandomAccessFile>
    <RandomAccessFile name="located" fileName="${sys:logs}/located.log" append="false" immediateFlush="false">
      <PatternLayout pattern="%d %-5level %c %M:%L %m%n"/>
    </RandomAccessFile>
  </Appenders>
  <Loggers>
    <Logger name="plain" level="trace" additivity="false" includeLocation="false">
      <AppenderRef ref="plain"/>
    </Logger>
    <Logger name="located" level="trace" additivity="false">
      <AppenderRef ref="located"/>
    </Logger>
    <Root level="info"/>
  </Loggers>
</Configuration>
