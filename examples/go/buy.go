// Buys at the market with a generated client. docs/tools/other-languages.md says how to run it.
package main

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"os"
	"time"

	spot "example/spot"
)

func main() {
	configuration := spot.NewConfiguration()
	configuration.Servers = spot.ServerConfigurations{{URL: os.Getenv("BINANCE_BASE_URL")}}
	configuration.HTTPClient = &http.Client{
		Transport: Signer{os.Getenv("BINANCE_API_KEY"), os.Getenv("BINANCE_SECRET")},
		Timeout:   10 * time.Second,
	}
	client := spot.NewAPIClient(configuration)

	order, _, err := client.TradeAPI.NewOrder(context.Background()).
		Symbol("BTCUSDT").Side(spot.SIDE_BUY).Type_(spot.ORDER_TYPE_MARKET).Quantity("0.001").
		Timestamp(time.Now().UnixMilli()).Execute()
	if err != nil {
		// After a time-out or a 5xx the order may exist: look it up before you send it again.
		// With the gateway as BINANCE_BASE_URL, that is left to you only if its own search fails.
		log.Fatal(err)
	}
	fmt.Println(order.GetClientOrderId(), order.GetStatus())
}
