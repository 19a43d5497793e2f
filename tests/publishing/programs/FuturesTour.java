import java.util.Arrays;
import java.util.Map;
import org.openapitools.client.ApiClient;
import org.openapitools.client.api.TradeApi;

/** Sends a batch with a generated client, and prints what it read of the reply. */
public class FuturesTour {
  public static void main(String[] arguments) throws Exception {
    var client = new ApiClient();
    client.updateBaseUri(System.getenv("BINANCE_BASE_URL"));
    client.setRequestInterceptor(
        new Signer(System.getenv("BINANCE_API_KEY"), System.getenv("BINANCE_SECRET")));
    var replies = new TradeApi(client).newBatchOrders(TradeApi.APINewBatchOrdersRequest.newBuilder()
        .batchOrders(System.getenv("BATCH")).timestamp(System.currentTimeMillis()).build());
    var batch = replies.stream().map(each -> Arrays.asList(each.getPrice(), each.getCode())).toList();
    System.out.println(client.getObjectMapper().writeValueAsString(Map.of("batch", batch)));
  }
}
