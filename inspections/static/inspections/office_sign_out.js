// On a device that has the field app, the office's "Log out" goes through the app's own, which
// warns of anything unsent and removes the bridges.
document.addEventListener("submit", (event) => {
  if (event.target.id !== "logout-form" || !localStorage.getItem("kingpost-field-person")) return;
  event.preventDefault();
  location.assign("/field/app.html#/sign-out");
});
