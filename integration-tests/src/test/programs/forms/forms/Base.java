package forms;

class Base {
  Base(Runnable early) {
    early.run();
  }
}
