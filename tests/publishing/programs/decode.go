// Decodes each line of a file, a model's name and an event, and prints the model's fields.
package main

import (
	"bufio"
	"encoding/json"
	"os"
	"reflect"
	"strings"
)

// The JSON tags are not used here, so a value that lands in the wrong field shows.
func fields(value reflect.Value) any {
	value = reflect.Indirect(value)
	if !value.IsValid() {
		return nil
	}
	if value.Kind() == reflect.Slice {
		items := []any{}
		for index := 0; index < value.Len(); index++ {
			items = append(items, fields(value.Index(index)))
		}
		return items
	}
	if value.Kind() != reflect.Struct {
		return value.Interface()
	}
	byName := map[string]any{}
	for index := 0; index < value.NumField(); index++ {
		byName[value.Type().Field(index).Name] = fields(value.Field(index))
	}
	return byName
}

func main() {
	file, err := os.Open(os.Args[1])
	if err != nil {
		panic(err)
	}
	lines := bufio.NewScanner(file)
	lines.Buffer(nil, 1<<22)
	for lines.Scan() {
		name, event, _ := strings.Cut(lines.Text(), " ")
		model := emptyModels()[name] // the test writes this function
		if err := json.Unmarshal([]byte(event), model); err != nil {
			panic(err)
		}
		json.NewEncoder(os.Stdout).Encode(fields(reflect.ValueOf(model)))
	}
}
