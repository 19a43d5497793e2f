// Prints what generated clients read from the simulator, through their typed fields.
package main

import (
	"context"
	"encoding/json"
	"net/http"
	"os"
	"time"

	spot "example/spot"
	usdm "example/usdm"
)

func must[Value any](value Value, _ *http.Response, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}

func prices(tickers []spot.TickerPrice) map[string]string {
	bySymbol := map[string]string{}
	for _, ticker := range tickers {
		bySymbol[ticker.GetSymbol()] = ticker.GetPrice()
	}
	return bySymbol
}

func main() {
	ctx, now := context.Background(), time.Now().UnixMilli
	signed := &http.Client{Transport: Signer{os.Getenv("BINANCE_API_KEY"), os.Getenv("BINANCE_SECRET")}}
	spotOptions, usdmOptions := spot.NewConfiguration(), usdm.NewConfiguration()
	spotOptions.HTTPClient, usdmOptions.HTTPClient = signed, signed
	spotOptions.Servers = spot.ServerConfigurations{{URL: os.Getenv("BINANCE_BASE_URL")}}
	usdmOptions.Servers = usdm.ServerConfigurations{{URL: os.Getenv("BINANCE_BASE_URL")}}
	client, futures := spot.NewAPIClient(spotOptions), usdm.NewAPIClient(usdmOptions)
	market := client.MarketAPI

	var filters, orders, batch [][]any
	for _, each := range must(client.GeneralAPI.ExchangeInfo(ctx).Symbol("BTCUSDT").Execute()).Symbols[0].Filters {
		filters = append(filters, []any{each.FilterType, each.TickSize, each.StepSize, each.MaxQty, each.MinNotional})
	}
	one := must(market.TickerPrice(ctx).Symbol("BTCUSDT").Execute()).GetPrice()
	several := prices(must(market.TickerPriceAsList(ctx, "api").Symbols(`["BTCUSDT","ETHUSDT"]`).Execute()))
	all := prices(must(market.TickerPriceAsList(ctx, "api").Execute()))
	klines := must(market.Klines(ctx).Symbol("BTCUSDT").Interval(spot.KLINE_INTERVAL_1H).
		EndTime(1700000000000).Limit(3).Execute())
	depth := must(market.Depth(ctx).Symbol("BTCUSDT").Limit(5).Execute())

	for _, reply := range []spot.OrderResponseTypeInput{"ACK", "RESULT", "FULL"} {
		order := must(client.TradeAPI.NewOrder(ctx).Symbol("BTCUSDT").Side(spot.SIDE_BUY).
			Type_(spot.ORDER_TYPE_MARKET).Quantity("0.00123").NewClientOrderId("tour:/" + string(reply)).
			NewOrderRespType(reply).Timestamp(now()).Execute())
		fills := []string{}
		for _, fill := range order.Fills {
			fills = append(fills, fill.GetPrice())
		}
		orders = append(orders, []any{order.OrderId, order.ClientOrderId, order.CummulativeQuoteQty, fills})
	}
	var trades, lists [][]any
	for _, each := range must(client.AccountAPI.MyTrades(ctx).Symbol("BTCUSDT").Timestamp(now()).Execute()) {
		trades = append(trades, []any{each.OrderId, each.Price, each.Qty})
	}
	var placed, ended [][]any
	oco := must(client.TradeAPI.NewOco(ctx).Symbol("BTCUSDT").Side(spot.SIDE_SELL).Quantity("0.001").
		AboveType(spot.ORDER_TYPE_LIMIT_MAKER).AbovePrice("70000.10").
		BelowType(spot.ORDER_TYPE_STOP_LOSS).BelowStopPrice("50000.10").Timestamp(now()).Execute())
	for _, order := range oco.OrderReports {
		placed = append(placed, []any{order.OrderId, order.Status})
	}
	cancelled := must(client.TradeAPI.CancelOpenOrders(ctx).Symbol("BTCUSDT").Timestamp(now()).Execute())[0]
	for _, order := range cancelled.OrderReports {
		ended = append(ended, []any{order.OrderId, order.Status})
	}
	lists = [][]any{{oco.ListOrderStatus, placed}, {cancelled.ListOrderStatus, ended}}
	for _, each := range must(futures.TradeAPI.NewBatchOrders(ctx).BatchOrders(os.Getenv("BATCH")).Timestamp(now()).Execute()) {
		batch = append(batch, []any{each.Price, each.Code})
	}
	json.NewEncoder(os.Stdout).Encode(map[string]any{
		"filters": filters, "one": one, "several": several, "all": all, "klines": klines,
		"bids": depth.Bids, "asks": depth.Asks, "orders": orders, "trades": trades, "lists": lists,
		"batch": batch,
	})
}
