"""Django REST framework, signed in by cookie and guarded against CSRF. Takes a port and the rows."""

import json
import sys
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIServer, make_server

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="only-for-tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": "shop.sqlite"}},
    MEDIA_ROOT="media",
    STATIC_URL="/static/",
    INSTALLED_APPS=[
        "django.contrib.auth",
        "django.contrib.contenttypes",
        "django.contrib.sessions",
        "rest_framework",
    ],
    MIDDLEWARE=[
        "django.contrib.sessions.middleware.SessionMiddleware",
        "django.middleware.common.CommonMiddleware",
        "django.middleware.csrf.CsrfViewMiddleware",
        "django.contrib.auth.middleware.AuthenticationMiddleware",
    ],
    TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}],
    REST_FRAMEWORK={
        "DEFAULT_AUTHENTICATION_CLASSES": ["rest_framework.authentication.SessionAuthentication"],
        "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "DEFAULT_PAGINATION_CLASS": "rest_framework.pagination.PageNumberPagination",
        "PAGE_SIZE": 10,
    },
)
django.setup()

from django.contrib.auth.models import User
from django.core.management import call_command
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.http import HttpResponse
from django.urls import include, path
from rest_framework import decorators, response, routers, serializers, viewsets


class Product(models.Model):
    title = models.TextField()
    color = models.TextField(blank=True)
    price = models.PositiveIntegerField()
    description = models.TextField(blank=True)
    size = models.JSONField(null=True)
    manual = models.FileField(blank=True)

    class Meta:
        app_label = "shop"


class Serializer(serializers.ModelSerializer):
    class Meta:
        model = Product
        fields = "__all__"


class Products(viewsets.ModelViewSet):
    queryset = Product.objects.order_by("id")
    serializer_class = Serializer

    @decorators.action(detail=True, methods=["post"])
    def discount(self, request, pk):
        product = self.get_object()
        product.price -= request.data["by"]
        product.save()
        return response.Response(self.get_serializer(product).data)


router = routers.SimpleRouter()
router.register("products", Products)
urlpatterns = [
    path("", lambda _: HttpResponse("<!doctype html><title>Shop</title>")),
    path("api/", include(router.urls)),
    path("auth/", include("rest_framework.urls")),
]


class Server(ThreadingMixIn, WSGIServer):
    # With one thread, a connection that a browser opens ahead of need would block the rest.
    daemon_threads = True


call_command("migrate", verbosity=0)
with connection.schema_editor() as editor:
    editor.create_model(Product)
Product.objects.bulk_create(Product(**row) for row in json.loads(sys.argv[2]))
User.objects.create_user("bee", password="only-for-tests")
make_server("127.0.0.1", int(sys.argv[1]), get_wsgi_application(), Server).serve_forever()
