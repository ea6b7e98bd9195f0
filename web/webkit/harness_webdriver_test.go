//go:build webkit

package webkit

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"time"
)

// patience is how long anything may take. Only a failure waits that long, so it allows for a very busy machine.
const patience = time.Minute

// eventually asks until the answer is yes, and reports whether that happened in time.
func eventually(holds func() bool) bool {
	deadline := time.Now().Add(patience)
	for !holds() {
		if time.Now().After(deadline) {
			return false
		}
		time.Sleep(50 * time.Millisecond)
	}
	return true
}

// An object is the JSON body of a command.
type object map[string]any

// request sends a command of the W3C WebDriver protocol, and reads the value of its reply into result, if not nil.
func request(method, url string, body object, result any) error {
	var content bytes.Buffer
	if body != nil {
		if err := json.NewEncoder(&content).Encode(body); err != nil {
			return err
		}
	}
	command, err := http.NewRequest(method, url, &content)
	if err != nil {
		return err
	}
	client := http.Client{Timeout: patience}
	response, err := client.Do(command)
	if err != nil {
		return err
	}
	defer response.Body.Close()

	var reply struct{ Value json.RawMessage }
	if err := json.NewDecoder(response.Body).Decode(&reply); err != nil {
		return fmt.Errorf("%s %s: %w", method, url, err)
	}
	if response.StatusCode != http.StatusOK {
		return fmt.Errorf("%s %s %v: %s", method, url, body, reply.Value)
	}
	if result == nil {
		return nil
	}
	return json.Unmarshal(reply.Value, result)
}

// A session is a browser window under the driver's control.
type session struct{ url string }

func newSession(driverURL, miniBrowser string) (*session, error) {
	options := object{"binary": miniBrowser, "args": []string{"--automation"}}
	wanted := object{"capabilities": object{"alwaysMatch": object{"webkitgtk:browserOptions": options}}}
	var created struct{ SessionID string }
	if err := request("POST", driverURL+"/session", wanted, &created); err != nil {
		return nil, fmt.Errorf("starting %s: %w", miniBrowser, err)
	}
	return &session{driverURL + "/session/" + created.SessionID}, nil
}

func (s *session) close() {
	_ = request("DELETE", s.url, nil, nil) // a browser that did not close ends with its display
}
