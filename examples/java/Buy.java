import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.TradeApi;
import org.openapitools.client.model.OrderTypeInput;
import org.openapitools.client.model.SideInput;

/** Buys at the market with a generated client. docs/tools/other-languages.md says how to run it. */
public class Buy {
  // After a time-out or a 5xx the order may exist: look it up before you send it again.
  // With the gateway as BINANCE_BASE_URL, that is left to you only if its own search fails.
  public static void main(String[] arguments) throws ApiException {
    var client = new ApiClient();
    client.updateBaseUri(System.getenv("BINANCE_BASE_URL"));
    client.setRequestInterceptor(
        new Signer(System.getenv("BINANCE_API_KEY"), System.getenv("BINANCE_SECRET")));

    var order = new TradeApi(client).newOrder(TradeApi.APINewOrderRequest.newBuilder()
        .symbol("BTCUSDT").side(SideInput.SIDE_BUY).type(OrderTypeInput.ORDER_TYPE_MARKET)
        .quantity("0.001").timestamp(System.currentTimeMillis()).build());
    System.out.println(order.getClientOrderId() + " " + order.getStatus());
  }
}
