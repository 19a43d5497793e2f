import static java.util.Arrays.asList;
import static java.util.stream.Collectors.toMap;

import java.util.*;
import org.openapitools.client.ApiClient;
import org.openapitools.client.api.*;
import org.openapitools.client.model.*;

/** Prints what a generated client reads from the simulator, through its typed fields. */
public class SpotTour {
  static Map<String, String> prices(List<TickerPrice> tickers) {
    return tickers.stream().collect(toMap(TickerPrice::getSymbol, TickerPrice::getPrice));
  }

  public static void main(String[] arguments) throws Exception {
    var client = new ApiClient();
    client.updateBaseUri(System.getenv("BINANCE_BASE_URL"));
    client.setRequestInterceptor(
        new Signer(System.getenv("BINANCE_API_KEY"), System.getenv("BINANCE_SECRET")));
    var market = new MarketApi(client);
    var seen = new HashMap<String, Object>();

    var info = new GeneralApi(client).exchangeInfo(
        GeneralApi.APIExchangeInfoRequest.newBuilder().symbol("BTCUSDT").build());
    seen.put("filters", info.getSymbols().get(0).getFilters().stream().map(each -> asList(
        each.getFilterType(), each.getTickSize(), each.getStepSize(), each.getMaxQty(),
        each.getMinNotional())).toList());
    seen.put("one", market.tickerPrice(
        MarketApi.APITickerPriceRequest.newBuilder().symbol("BTCUSDT").build()).getPrice());
    var list = MarketApi.APITickerPriceAsListRequest.newBuilder().prefix("api");
    seen.put("all", prices(market.tickerPriceAsList(list.build())));
    list.symbols("[\"BTCUSDT\",\"ETHUSDT\"]");
    seen.put("several", prices(market.tickerPriceAsList(list.build())));
    seen.put("klines", market.klines(MarketApi.APIKlinesRequest.newBuilder().symbol("BTCUSDT")
        .interval(KlineIntervalInput.KLINE_INTERVAL_1H).endTime(1700000000000L).limit(3L).build()));
    var depth = market.depth(
        MarketApi.APIDepthRequest.newBuilder().symbol("BTCUSDT").limit(5L).build());
    seen.put("bids", depth.getBids());
    seen.put("asks", depth.getAsks());

    var orders = new ArrayList<Object>();
    for (var reply : List.of("ACK", "RESULT", "FULL")) {
      var order = new TradeApi(client).newOrder(TradeApi.APINewOrderRequest.newBuilder()
          .symbol("BTCUSDT").side(SideInput.SIDE_BUY).type(OrderTypeInput.ORDER_TYPE_MARKET)
          .quantity("0.00123").newClientOrderId("tour:/" + reply)
          .newOrderRespType(OrderResponseTypeInput.fromValue(reply))
          .timestamp(System.currentTimeMillis()).build());
      orders.add(asList(order.getOrderId(), order.getClientOrderId(),
          order.getCummulativeQuoteQty(), order.getFills().stream().map(Fill::getPrice).toList()));
    }
    seen.put("orders", orders);
    var trades = new AccountApi(client).myTrades(AccountApi.APIMyTradesRequest.newBuilder()
        .symbol("BTCUSDT").timestamp(System.currentTimeMillis()).build());
    seen.put("trades", trades.stream()
        .map(each -> asList(each.getOrderId(), each.getPrice(), each.getQty())).toList());
    var placed = new TradeApi(client).newOco(TradeApi.APINewOcoRequest.newBuilder()
        .symbol("BTCUSDT").side(SideInput.SIDE_SELL).quantity("0.001")
        .aboveType(OrderTypeInput.ORDER_TYPE_LIMIT_MAKER).abovePrice("70000.10")
        .belowType(OrderTypeInput.ORDER_TYPE_STOP_LOSS).belowStopPrice("50000.10")
        .timestamp(System.currentTimeMillis()).build());
    var ended = new TradeApi(client).cancelOpenOrders(TradeApi.APICancelOpenOrdersRequest.newBuilder()
        .symbol("BTCUSDT").timestamp(System.currentTimeMillis()).build()).get(0);
    seen.put("lists", asList(
        asList(placed.getListOrderStatus(), placed.getOrderReports().stream()
            .map(each -> asList(each.getOrderId(), each.getStatus())).toList()),
        asList(ended.getListOrderStatus(), ended.getOrderReports().stream()
            .map(each -> asList(each.getOrderId(), each.getStatus())).toList())));
    System.out.println(client.getObjectMapper().writeValueAsString(seen));
  }
}
