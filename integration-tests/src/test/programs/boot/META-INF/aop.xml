<aspectj>
  <aspects>
    <concrete-aspect name="com.acme.boot.WebTracing" extends="io.lazylog.aspects.FlowTracing">
      <pointcut name="scope" expression="execution(public * com.acme.boot.web..*(..))"/>
    </concrete-aspect>
  </aspects>
</aspectj>
