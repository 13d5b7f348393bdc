package com.acme.orders;

class Prices {
  int of(int id) {
    return id * 6;
  }
}
