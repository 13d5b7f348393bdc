<aspectj>
  <aspects>
    <concrete-aspect name="com.acme.shop.PaymentTracing" extends="io.lazylog.aspects.FlowTracing">
      <pointcut name="scope" expression="execution(public * com.acme.shop.payment..*(..))"/>
    </concrete-aspect>
  </aspects>
  <weaver>
    <include within="com.acme..*"/>
  </weaver>
</aspectj>
