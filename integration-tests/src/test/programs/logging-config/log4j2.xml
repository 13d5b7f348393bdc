<Configuration>
  <Appenders>
    <Console name="out">
      <PatternLayout pattern="${sys:pattern:-%level %m}%n" alwaysWriteExceptions="false"/>
    </Console>
  </Appenders>
  <Loggers>
    <Root level="${sys:level:-info}" includeLocation="true">
      <AppenderRef ref="out"/>
    </Root>
  </Loggers>
</Configuration>
