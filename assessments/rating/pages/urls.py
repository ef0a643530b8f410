"""The addresses of the pages."""

from django.urls import path

from assessments.rating.pages import permits, rating, structure, ties

urlpatterns = [
    path("admin/ratings/", rating.list_page, name="ratings"),
    path("admin/bridge/<uuid:pk>/rating/", rating.rating_page, name="rating"),
    path("admin/bridge/<uuid:pk>/structure/", structure.structure_page, name="structure"),
    path("admin/bridge/<uuid:pk>/structure/sketch/", structure.sketch, name="structure-sketch"),
    path("admin/bridge/<uuid:pk>/members/", ties.ties_page, name="members"),
    path("admin/signed-rating/<uuid:pk>/", rating.signed_page, name="signed-rating"),
    path("admin/permits/", permits.list_page, name="permits"),
    path("admin/permits/new/", permits.new_page, name="permit-new"),
    path("admin/permits/bridges/", permits.offers, name="permit-bridges"),
    path("admin/permit/<uuid:pk>/", permits.permit_page, name="permit"),
]
