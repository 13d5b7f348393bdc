package io.lazylog.agent.live;

import io.lazylog.agent.mailbox.Mailbox;
import io.lazylog.agent.mailbox.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the agent has to say to a command. Any thread may add a note; one sends. */
final class Reply {
  final Mailbox mailbox;

  /** A set, since the same warning may come for many classes. */
  final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());

  private final List<Message> unsent = new ArrayList<>();

  Reply(Mailbox mailbox) {
    this.mailbox = mailbox;
  }

  void add(Message message) {
    takeNotes();
    unsent.add(message);
  }

  void print(String line) {
    add(Message.of(Message.Kind.OUTPUT, line));
  }

  void send() throws IOException {
    takeNotes();
    if (!unsent.isEmpty()) {
      mailbox.send(unsent);
      unsent.clear();
    }
  }

  private void takeNotes() {
    synchronized (notes) {
      for (String note : notes) {
        unsent.add(Message.of(Message.Kind.NOTE, note));
      }
      notes.clear();
    }
  }
}
