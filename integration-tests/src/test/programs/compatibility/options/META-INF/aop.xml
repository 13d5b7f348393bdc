<aspectj>
  <aspects>
    <aspect name="inside.ForeignAspect"/>
  </aspects>
</aspectj>
