<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE aspectj PUBLIC "-//AspectJ//DTD//EN" "https://www.eclipse.org/aspectj/dtd/aspectj.dtd">
<!-- As a user of the first release wrote it. If a test fails on it, mend the agent, not this file. -->
<aspectj>
  <aspects>
    <aspect name="io.lazylog.aspects.AnnotatedTracing"/>
    <concrete-aspect name="com.acme.PublicTracing" extends="io.lazylog.aspects.FlowTracing">
      <pointcut name="scope" expression="execution(public * shop..*(..)) AND !execution(* main(..))"/>
    </concrete-aspect>
    <concrete-aspect name="com.acme.RefundTracing" extends="io.lazylog.aspects.FlowTracing">
      <pointcut name="scope"
          expression="execution(* book(..)) &amp;&amp; args(int) &amp;&amp; cflow(execution(* refund(..)))"/>
    </concrete-aspect>
  </aspects>
  <weaver options="-Xlint:ignore">
    <include within="shop..*"/>
    <exclude within="shop..*Legacy"/>
  </weaver>
</aspectj>
