"""Django REST framework over the rows on standard input. Prints its port, and ends with its parent."""

import json
import os
import sys
import threading
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer, make_server

import django
from django.conf import settings

# Shared, so that each request's thread sees the same rows.
DATABASE = "file:shop?mode=memory&cache=shared"

settings.configure(
    SECRET_KEY="only-for-tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": DATABASE}},
    MIDDLEWARE=["django.middleware.common.CommonMiddleware"],
    REST_FRAMEWORK={
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "UNAUTHENTICATED_USER": None,
    },
)
django.setup()

from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.urls import include, path
from django_filters.rest_framework import DjangoFilterBackend
from rest_framework import filters, pagination, routers, serializers, viewsets


class Product(models.Model):
    title = models.TextField()
    color = models.TextField()
    price = models.PositiveIntegerField()
    description = models.TextField(blank=True)

    class Meta:
        app_label = "shop"


class Summary(serializers.HyperlinkedModelSerializer):
    class Meta:
        model = Product
        fields = ["url", "title", "color", "price"]


class Detail(Summary):
    class Meta(Summary.Meta):
        fields = Summary.Meta.fields + ["description"]


class Plain(serializers.ModelSerializer):
    class Meta:
        model = Product
        fields = "__all__"


class Pages(pagination.PageNumberPagination):
    page_size = 10
    page_size_query_param = "page_size"
    max_page_size = 20


class FixedPages(pagination.PageNumberPagination):
    page_size = 10


class Offsets(pagination.LimitOffsetPagination):
    default_limit = 10
    max_limit = 20


class Cursors(pagination.CursorPagination):
    page_size = 10
    page_size_query_param = "page_size"
    max_page_size = 20


class Products(viewsets.ModelViewSet):
    queryset = Product.objects.all()
    filter_backends = [DjangoFilterBackend, filters.SearchFilter, filters.OrderingFilter]
    search_fields = ["title", "description"]
    filterset_fields = {
        "title": ["exact", "startswith", "isnull"],
        "color": ["exact", "in"],
        "price": ["exact", "lt", "lte", "gt", "gte", "in"],
    }
    ordering = ["id"]
    ordering_fields = ["id", "title", "color", "price"]

    def get_serializer_class(self):
        # One list has ids and no URLs, as a ModelSerializer gives.
        if self.pagination_class is Offsets:
            return Plain
        return Summary if self.action == "list" else Detail


class Admin(Products):
    """A list as an admin table wants it: with facet counts, and a filter by ids."""

    pagination_class = Pages
    filterset_fields = {**Products.filterset_fields, "id": ["in"]}

    def list(self, request):
        response = super().list(request)
        colors = self.filter_queryset(self.get_queryset()).order_by().values_list("color")
        response.data["facets"] = dict(colors.annotate(models.Count("id")))
        return response


router = routers.SimpleRouter()
router.register("admin/products", Admin, basename="admin")
router.register("products", type("View", (Products,), {"pagination_class": Pages}))
for name, paging in {"page": Pages, "fixed": FixedPages, "offset": Offsets, "cursor": Cursors}.items():
    for suffix, rows in {"products": Product.objects.all(), "nothing": Product.objects.none()}.items():
        view = type("View", (Products,), {"pagination_class": paging, "queryset": rows})
        router.register(f"{name}/{suffix}", view, basename=f"{name}-{suffix}")
urlpatterns = [path("api/", include(router.urls))]


class Quiet(WSGIRequestHandler):
    def log_message(self, *_):
        pass


class Server(ThreadingMixIn, WSGIServer):
    # With one thread, a connection that a client opens ahead of need would block the rest.
    request_queue_size = 64


def end_with_parent():
    sys.stdin.read()
    os._exit(0)


with connection.schema_editor() as editor:
    editor.create_model(Product)
Product.objects.bulk_create(Product(**row) for row in json.loads(sys.stdin.readline()))
threading.Thread(target=end_with_parent, daemon=True).start()
server = make_server("127.0.0.1", 0, get_wsgi_application(), Server, Quiet)
print(server.server_port, flush=True)
server.serve_forever()
