<aspectj>
  <aspects>
    <aspect name="io.lazylog.benchmarks.micro.PlainAround"/>
  </aspects>
  <weaver options="-Xlint:ignore">
    <include within="io.lazylog.benchmarks.micro.Flow"/>
    <include within="io.lazylog.benchmarks.micro.PlainAround"/>
  </weaver>
</aspectj>
