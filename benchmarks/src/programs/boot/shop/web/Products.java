package shop.web;

import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The package to trace. */
@RestController
public class Products {
  @GetMapping("/products")
  public List<String> all() {
    return List.of("tea", "soap");
  }
}
