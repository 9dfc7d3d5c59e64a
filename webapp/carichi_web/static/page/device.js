// The GPS.
import { send } from "../runtime/surface.js";

export function locate(button) {
  if (!isSecureContext) return send({ type: "report", what: "gps-insecure" });
  if (!navigator.geolocation) return send({ type: "report", what: "gps-failed" });
  const answer = (event) => {
    button.removeAttribute("aria-busy");
    send(event);
  };
  button.setAttribute("aria-busy", "true");
  navigator.geolocation.getCurrentPosition(
    ({ coords: { latitude, longitude, accuracy } }) =>
      answer({ type: "position", latitude, longitude, accuracy }),
    (error) =>
      answer({ type: "report", what: error.code === error.PERMISSION_DENIED ? "gps-denied" : "gps-failed" }),
    { enableHighAccuracy: true, timeout: 20000 },
  );
}
