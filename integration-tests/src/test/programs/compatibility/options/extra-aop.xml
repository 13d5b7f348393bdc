<aspectj>
  <aspects>
    <concrete-aspect name="inside.ExtraTracing" extends="io.lazylog.aspects.FlowTracing">
      <pointcut name="scope" expression="execution(* inside.Calls.chosenByFile())"/>
    </concrete-aspect>
  </aspects>
</aspectj>
