import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.http.HttpRequest;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.function.Consumer;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Adds the API key to every request, and signs those that have a timestamp. */
final class Signer implements Consumer<HttpRequest.Builder> {
  private final String apiKey;
  private final SecretKeySpec secret;

  Signer(String apiKey, String secret) {
    this.apiKey = apiKey;
    this.secret = new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256");
  }

  @Override
  public void accept(HttpRequest.Builder request) {
    request.setHeader("X-MBX-APIKEY", apiKey);
    URI address = request.build().uri();
    String query = address.getRawQuery();
    if (query != null && ("&" + query).contains("&timestamp=")) {
      request.uri(URI.create(address + "&signature=" + sign(query)));
    }
  }

  private String sign(String query) {
    try {
      Mac mac = Mac.getInstance(secret.getAlgorithm());
      mac.init(secret);
      return HexFormat.of().formatHex(mac.doFinal(query.getBytes(UTF_8)));
    } catch (GeneralSecurityException error) {
      throw new IllegalStateException(error);
    }
  }
}
