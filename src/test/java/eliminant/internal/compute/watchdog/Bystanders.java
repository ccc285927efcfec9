package eliminant.internal.compute.watchdog;

import eliminant.internal.site.serve.Preview;
import eliminant.internal.site.serve.Server;
import eliminant.internal.site.serve.Watcher;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;

/** A program that keeps the heap full for a while under the server and the watcher of a preview. */
final class Bystanders {
  private Bystanders() {}

  public static void main(String[] arguments) throws Exception {
    var watcher = new Watcher(Path.of("."));
    var watching =
        new FutureTask<>(
            () -> {
              watcher.awaitChange();
              return "saw the change";
            });
    try (var server = new Server(new Preview(), 0)) {
      new Thread(watching).start();
      Thread.sleep(100);
      // The server's thread wakes once a second.
      Hoarder.holdFor(1500);
      Files.writeString(Path.of("page.adoc"), "= New");
      System.out.println(watching.get());
      var request = (HttpURLConnection) URI.create(server.address()).toURL().openConnection();
      request.setReadTimeout(60_000);
      System.out.println(request.getResponseCode());
    }
  }
}
