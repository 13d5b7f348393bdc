<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.lazylog</groupId>
    <artifactId>lazylog-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>lazylog-agent</artifactId>
  <name>lazylog agent</name>
  <description>The self-contained Java agent and its commands.</description>

  <dependencies>
    <dependency>
      <groupId>io.lazylog</groupId>
      <artifactId>lazylog-weaver</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <!-- Embedded below; it must not reach the class path of a build that depends on the agent. -->
        <exclusion>
          <groupId>org.aspectj</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <!-- Only so that it is built first; its jar is embedded below. -->
      <groupId>io.lazylog</groupId>
      <artifactId>lazylog-runtime</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
      <exclusions>
        <!-- For formats other than zip. -->
        <exclusion>
          <groupId>commons-codec</groupId>
          <artifactId>commons-codec</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>

    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>${slf4j.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>lazylog-agent</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../META-INF</directory>
        <!-- Under its usual name, Spring would take it as a request to start AspectJ. -->
        <targetPath>META-INF/lazylog</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- Off the class path, where only the agent's private loader looks. -->
            <id>embed-aspectj</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.aspectj</groupId>
                  <artifactId>aspectjweaver</artifactId>
                  <version>${aspectj.version}</version>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.outputDirectory}/META-INF/aspectj</outputDirectory>
              <excludes>META-INF/**</excludes>
            </configuration>
          </execution>
          <execution>
            <!-- What weave puts into a Boot jar or a WAR. -->
            <id>embed-runtime</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>io.lazylog</groupId>
                  <artifactId>lazylog-runtime</artifactId>
                  <version>${project.version}</version>
                  <overWrite>true</overWrite>
                  <destFileName>lazylog-runtime.jar</destFileName>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.outputDirectory}/META-INF/lazylog</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Otherwise a second build would shade the already shaded jar. -->
          <forceCreation>true</forceCreation>
          <archive>
            <manifestEntries>
              <Premain-Class>io.lazylog.agent.Agent</Premain-Class>
              <Agent-Class>io.lazylog.agent.live.Attachment</Agent-Class>
              <Main-Class>io.lazylog.agent.command.Main</Main-Class>
              <Can-Retransform-Classes>true</Can-Retransform-Classes>
              <Automatic-Module-Name>io.lazylog.agent</Automatic-Module-Name>
              <Implementation-Title>lazylog</Implementation-Title>
              <Implementation-Version>${project.version}</Implementation-Version>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <dependencyReducedPomLocation>${project.build.directory}/reduced-pom.xml</dependencyReducedPomLocation>
              <!-- Only Commons Compress and what it needs are cut down; the filters keep the rest whole. -->
              <minimizeJar>true</minimizeJar>
              <relocations>
                <relocation>
                  <!-- A woven program has a run time of its own, perhaps half loaded as a command attaches. -->
                  <pattern>io.lazylog.runtime</pattern>
                  <shadedPattern>io.lazylog.agentruntime</shadedPattern>
                  <excludes>
                    <exclude>io.lazylog.runtime.Woven</exclude>
                  </excludes>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.compress</pattern>
                  <shadedPattern>io.lazylog.shaded.commons.compress</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.io</pattern>
                  <shadedPattern>io.lazylog.shaded.commons.io</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.lang3</pattern>
                  <shadedPattern>io.lazylog.shaded.commons.lang3</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.objectweb.asm</pattern>
                  <shadedPattern>io.lazylog.shaded.asm</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>picocli</pattern>
                  <shadedPattern>io.lazylog.shaded.picocli</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>io.lazylog:*</artifact>
                  <includes>
                    <include>**</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>info.picocli:*</artifact>
                  <includes>
                    <include>**</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>org.ow2.asm:*</artifact>
                  <includes>
                    <include>**</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>META-INF/LICENSE.txt</exclude>
                    <exclude>META-INF/NOTICE.txt</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <!-- Inflating these classes took a twentieth of the agent's time in a Spring Boot start. -->
            <id>store-start-up-classes</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="jar" value="${project.build.directory}/${project.build.finalName}.jar"/>
                <property name="unpacked" value="${project.build.directory}/start-up-classes"/>
                <property name="classes" value="io/lazylog/agentruntime/**/*.class io/lazylog/weaver/**/*.class io/lazylog/agent/transform/*.class io/lazylog/shaded/asm/**/*.class"/>
                <delete dir="${unpacked}"/>
                <unzip src="${jar}" dest="${unpacked}">
                  <patternset includes="${classes}"/>
                </unzip>
                <zip destfile="${jar}.new" compress="false" keepcompression="true">
                  <zipfileset src="${jar}" includes="META-INF META-INF/MANIFEST.MF"/>
                  <zipfileset src="${jar}" excludes="META-INF META-INF/MANIFEST.MF ${classes}"/>
                  <fileset dir="${unpacked}" includes="${classes}"/>
                </zip>
                <move file="${jar}.new" tofile="${jar}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
