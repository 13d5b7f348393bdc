<?xml version="1.0" encoding="UTF-8"?>
<!-- Built into the agent: what makes @Traced work without a file of the application's own. -->
<aspectj>
  <aspects>
    <aspect name="io.lazylog.aspects.AnnotatedTracing"/>
  </aspects>
</aspectj>
