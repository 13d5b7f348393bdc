package entities;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;

/** Uses a lazy collection after its session, having touched it only in a disabled statement. */
public final class Library {
  private static final Logger log = LogManager.getLogger();

  /** Mapped by its getters. */
  @Entity(name = "Book")
  public static class Book {
    private long id;
    private Set<String> authors = new HashSet<>();

    @Id
    public long getId() {
      return id;
    }

    public void setId(long id) {
      this.id = id;
    }

    @ElementCollection
    public Set<String> getAuthors() {
      return authors;
    }

    public void setAuthors(Set<String> authors) {
      this.authors = authors;
    }

    @Override
    public String toString() {
      return "by " + authors;
    }
  }

  public static void main(String[] args) {
    try (SessionFactory database =
        new Configuration()
            .addAnnotatedClass(Book.class)
            .setProperty("hibernate.connection.url", "jdbc:h2:mem:library")
            .setProperty("hibernate.hbm2ddl.auto", "create")
            .buildSessionFactory()) {
      Book stored = new Book();
      stored.getAuthors().add("Ada");
      database.inTransaction(session -> session.persist(stored));

      show(database, book -> log.debug("{} authors", book.getAuthors().size()));
      show(database, book -> log.debug("found " + book));
      show(database, book -> log.debug(String.join(",", book.getAuthors())));
    }
  }

  private static void show(SessionFactory database, Consumer<Book> statement) {
    Book found =
        database.fromTransaction(
            session -> {
              Book book = session.find(Book.class, 0L);
              statement.accept(book);
              return book;
            });
    System.out.println("authors " + new TreeSet<>(found.getAuthors()));
  }
}
