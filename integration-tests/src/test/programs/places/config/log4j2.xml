<Configuration status="off">
  <Properties>
    <Property name="place">%C %M %F %L %l</Property>
  </Properties>
  <Appenders>
    <File name="sync" fileName="sync.log"><PatternLayout pattern="%p %c %marker ${place} %m%n"/></File>
    <File name="flow" fileName="flow.log"><PatternLayout pattern="%p %c %marker ${place} %m%n"/></File>
    <File name="unasked" fileName="unasked.log"><PatternLayout pattern="%p %c %marker ${place} %m%n"/></File>
    <File name="with" fileName="with.log"><PatternLayout pattern="%p %c %marker ${place} %m%n"/></File>
    <File name="without" fileName="without.log"><PatternLayout pattern="%p %c %marker ${place} %m%n"/></File>
    <File name="first" fileName="first.log"><PatternLayout pattern="%p %c %marker ${place} %m%n"/></File>
    <File name="second" fileName="second.log"><PatternLayout pattern="%p %c %marker ${place} %m%n"/></File>
    <File name="mixed-with" fileName="mixed-with.log"><PatternLayout pattern="%p %c %marker ${place} %m%n"/></File>
    <File name="mixed-without" fileName="mixed-without.log"><PatternLayout pattern="%p %c %marker ${place} %m%n"/></File>
    <File name="bare" fileName="bare.log"><PatternLayout pattern="%p %c %marker  %m%n"/></File>
    <Async name="async-with" includeLocation="true"><AppenderRef ref="with"/></Async>
    <Async name="async-without"><AppenderRef ref="without"/></Async>
    <Async name="async-first"><AppenderRef ref="first"/></Async>
  </Appenders>
  <Loggers>
    <Logger name="sync" level="info" additivity="false" includeLocation="true">
      <AppenderRef ref="sync"/>
    </Logger>
    <Logger name="flow" level="trace" additivity="false" includeLocation="true">
      <AppenderRef ref="flow"/>
    </Logger>
    <Logger name="bare" level="info" additivity="false" includeLocation="true">
      <AppenderRef ref="bare"/>
    </Logger>
    <Logger name="unasked" level="info" additivity="false">
      <AppenderRef ref="unasked"/>
    </Logger>
    <Logger name="with" level="info" additivity="false" includeLocation="true">
      <AppenderRef ref="async-with"/>
    </Logger>
    <Logger name="without" level="info" additivity="false" includeLocation="true">
      <AppenderRef ref="async-without"/>
    </Logger>
    <Logger name="both" level="info" additivity="false" includeLocation="true">
      <AppenderRef ref="async-first"/>
      <AppenderRef ref="second"/>
    </Logger>
    <AsyncLogger name="mixed-with" level="info" additivity="false" includeLocation="true">
      <AppenderRef ref="mixed-with"/>
    </AsyncLogger>
    <AsyncLogger name="mixed-without" level="info" additivity="false">
      <AppenderRef ref="mixed-without"/>
    </AsyncLogger>
    <Root level="off"/>
  </Loggers>
</Configuration>
