from alerts.models.alert import Alert, Note, Watch
from alerts.models.delivery import Message, Notification, Subscription, Webhook
from alerts.models.rule import Rule

__all__ = ["Alert", "Message", "Note", "Notification", "Rule", "Subscription", "Watch", "Webhook"]
