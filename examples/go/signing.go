package main

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/hex"
	"net/http"
)

// Signer adds the API key to every request, and signs those that have a timestamp.
type Signer struct{ APIKey, Secret string }

func (signer Signer) RoundTrip(original *http.Request) (*http.Response, error) {
	request := original.Clone(original.Context())
	request.Header.Set("X-MBX-APIKEY", signer.APIKey)
	if request.URL.Query().Has("timestamp") {
		mac := hmac.New(sha256.New, []byte(signer.Secret))
		mac.Write([]byte(request.URL.RawQuery))
		request.URL.RawQuery += "&signature=" + hex.EncodeToString(mac.Sum(nil))
	}
	return http.DefaultTransport.RoundTrip(request)
}
