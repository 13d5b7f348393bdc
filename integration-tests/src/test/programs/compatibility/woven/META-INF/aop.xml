<aspectj>
  <aspects>
    <concrete-aspect name="stored.Tracing" extends="io.lazylog.aspects.FlowTracing">
      <pointcut name="scope" expression="execution(* stored.Main.inner(..)) AND cflowbelow(execution(* stored.Main.outer())) AND (args(java.lang.String) || @args(stored.Main.Fragile))"/>
    </concrete-aspect>
  </aspects>
</aspectj>
