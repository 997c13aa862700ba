"""The API of the gallery's "Orders admin", in Django REST framework. It is run as server.py is."""

import json
import os
import sys
import tempfile
import threading
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer, make_server

import django
from django.conf import settings

uploads = tempfile.TemporaryDirectory(prefix="api-bee-invoices-")

settings.configure(
    SECRET_KEY="only-for-tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    DATABASES={
        "default": {"ENGINE": "django.db.backends.sqlite3", "NAME": "file:orders?mode=memory&cache=shared"}
    },
    MEDIA_ROOT=uploads.name,
    MIDDLEWARE=["django.middleware.common.CommonMiddleware"],
    REST_FRAMEWORK={
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "UNAUTHENTICATED_USER": None,
    },
)
django.setup()

from django.core.validators import MinValueValidator
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.http import HttpResponse
from django.urls import include, path
from django_filters.rest_framework import DjangoFilterBackend
from rest_framework import decorators, filters, pagination, routers, serializers, viewsets
from rest_framework.response import Response

PAGE = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><main></main><script src="/app.js"></script>'


class Customer(models.Model):
    name = models.TextField()

    class Meta:
        app_label = "shop"


class Order(models.Model):
    customer = models.ForeignKey(Customer, models.PROTECT)
    item = models.TextField()
    note = models.CharField(max_length=80, blank=True)
    status = models.TextField()
    total = models.IntegerField(validators=[MinValueValidator(1)])
    invoice = models.FileField(null=True, blank=True)

    class Meta:
        app_label = "shop"


class CustomerSerializer(serializers.ModelSerializer):
    class Meta:
        model = Customer
        fields = "__all__"


class OrderSerializer(serializers.ModelSerializer):
    class Meta:
        model = Order
        fields = "__all__"


class Pages(pagination.PageNumberPagination):
    page_size = 10
    page_size_query_param = "page_size"
    max_page_size = 100


class Customers(viewsets.ReadOnlyModelViewSet):
    queryset = Customer.objects.order_by("id")
    serializer_class = CustomerSerializer
    pagination_class = Pages
    filter_backends = [DjangoFilterBackend]
    filterset_fields = {"id": ["in"]}


class Orders(viewsets.ModelViewSet):
    queryset = Order.objects.order_by("id")
    serializer_class = OrderSerializer
    pagination_class = Pages
    filter_backends = [DjangoFilterBackend, filters.SearchFilter, filters.OrderingFilter]
    filterset_fields = {"status": ["exact"], "total": ["gte"]}
    search_fields = ["item", "note"]
    ordering_fields = ["id", "item", "total"]

    def list(self, request):
        response = super().list(request)
        statuses = self.filter_queryset(self.get_queryset()).order_by().values_list("status")
        response.data["facets"] = dict(statuses.annotate(models.Count("id")))
        return response

    def destroy(self, request, pk):
        if self.get_object().status == "shipped":
            return Response({"detail": "A shipped order must be kept."}, 409)
        return super().destroy(request, pk)

    @decorators.action(detail=True, methods=["post"])
    def cancel(self, request, pk):
        order = self.get_object()
        order.status = "cancelled"
        order.save()
        return Response(self.get_serializer(order).data)


router = routers.SimpleRouter()
router.register("customers", Customers)
router.register("orders", Orders)
urlpatterns = [path("api/", include(router.urls)), path("", lambda _: HttpResponse(PAGE))]


class Quiet(WSGIRequestHandler):
    def log_message(self, *_):
        pass


class Server(ThreadingMixIn, WSGIServer):
    request_queue_size = 64


def one_at_a_time(environ, respond):
    # SQLite in memory refuses a second writer instead of making it wait.
    with turn:
        return application(environ, respond)


def end_with_parent():
    sys.stdin.read()
    uploads.cleanup()
    os._exit(0)


with connection.schema_editor() as editor:
    editor.create_model(Customer)
    editor.create_model(Order)
data = json.loads(sys.stdin.readline())
Customer.objects.bulk_create(Customer(**row) for row in data["customers"])
Order.objects.bulk_create(Order(customer_id=row.pop("customer"), **row) for row in data["orders"])
threading.Thread(target=end_with_parent, daemon=True).start()
turn = threading.Lock()
application = get_wsgi_application()
server = make_server("127.0.0.1", 0, one_at_a_time, Server, Quiet)
print(server.server_port, flush=True)
server.serve_forever()
